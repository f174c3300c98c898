"use client";

export { FaultScreen as default } from "@/components/screens/fallbacks";

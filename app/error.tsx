"use client";

export { FaultScreen as default } from "@/components/ui/fault-screen";

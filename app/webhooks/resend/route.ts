import { takeResendReport } from "@/lib/delivery/reports/resend";
import { receiveReport } from "../receive-report";

export const POST = receiveReport(takeResendReport);

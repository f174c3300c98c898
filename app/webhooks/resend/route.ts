import { handleResendReport } from "@/lib/delivery/reports/resend";
import { receiveReport } from "../receive-report";

export const POST = receiveReport(handleResendReport);

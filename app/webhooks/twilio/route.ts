import { takeTwilioReport } from "@/lib/delivery/reports/twilio";
import { receiveReport } from "../receive-report";

export const POST = receiveReport(takeTwilioReport);

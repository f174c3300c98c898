import { handleTwilioReport } from "@/lib/delivery/reports/twilio";
import { receiveReport } from "../receive-report";

export const POST = receiveReport(handleTwilioReport);

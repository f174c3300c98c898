// Every step loads the scripts of all steps, a few kilobytes. Otherwise each next step would arrive, and then
// wait a second round trip for its own script.
import "../ui/cookie-check";
import "../ui/fields";
import "../ui/live-delivery";
import "../ui/live-form";
import "../ui/password-checklist";
import "../ui/pause-link-offer";
import "../ui/resend-countdown";
import "../ui/sms-autofill";

export { POST } from "../time/route";

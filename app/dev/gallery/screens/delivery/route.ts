export { GET } from "../time/route";

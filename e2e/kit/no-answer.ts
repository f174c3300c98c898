/** An error of one line. A stack would only point into the kit, and the fault is not there. */
export function noAnswer(name: string, url: string, advice: string): Error {
  const error = new Error(`${name} does not answer at ${url}. ${advice}`);
  error.stack = `Error: ${error.message}`;
  return error;
}

export function noDemo(url: string): Error {
  return noAnswer("Regain", url, 'Start it with "npx regain demo", or correct REGAIN_URL or baseURL.');
}

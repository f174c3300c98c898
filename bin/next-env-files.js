/**
 * Next would load .env, .env.local and others from Regain's own folder, on top of the one .env that the
 * command reads. It has no option against that, but skips them when this private variable is set.
 */
export const skipNextEnvFiles = { __NEXT_PROCESSED_ENV: "true" };

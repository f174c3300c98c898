const limit = { max: 7, minutes: 20 };
const colors = { light: "#0b57c2", dark: "#9cc3ff" };

const sql = {
  type: "sql",
  customers: "select id, username, email, last_name, password_hash from members",
  matchUsername: "username = :username",
  setPassword: "update members set password_hash = :hash where id = :id and username = :username",
  afterwards: ["delete from member_sessions where member_id = :id"],
  timeoutSeconds: 5,
};

const ldap = {
  type: "ldap",
  bindDn: "cn=regain,dc=example,dc=com",
  baseDn: "ou=people,dc=example,dc=com",
  filter: "(objectClass=person)",
  attributes: {
    ...{ id: "entryUUID", passwordVersion: "userPassword", username: "uid", email: "mail", phone: "mobile" },
    ...{ language: "preferredLanguage", lastName: "sn", dateOfBirth: "birthDate", postalCode: "postalCode" },
    ...{ accountNumber: "account", customerNumber: "customer", ssn: "ssn", streetNumber: "houseIdentifier" },
  },
  disabledWhen: { employeeType: "closed" },
  caFile: "ca.pem",
  connections: 4,
  timeoutSeconds: 5,
};

/** A file has one directory and one hash format, so the other choices need files of their own. */
export const otherDirectories: Record<string, object> = {
  bcrypt: { ...sql, hash: { format: "bcrypt", prefix: "$2y$", cost: 11 } },
  "django-pbkdf2": { ...sql, hash: { format: "django-pbkdf2", iterations: 600_000 } },
};

/** The freeze fails if the release has a key that none of its frozen config files sets. Add that key here. */
export const everyKey = {
  $schema: "./regain.schema.json",
  brand: {
    name: "Sample Bank",
    logo: "logo.svg",
    emailLogo: "logo.png",
    stylesheet: "brand.css",
    colors: { primary: colors, masthead: colors },
    support: { phone: "+1 202 555 0100", email: "help@example.com", url: "https://example.com/help" },
  },
  languages: ["de", "en", "es", "fr", "pt", "ja", "zh", "ar"],
  directory: ldap,
  signIn: {
    enabled: false,
    url: "https://example.com/login",
    changePasswordUrl: "https://example.com/change",
  },
  helpDesk: { passMinutes: 20 },
  identity: {
    // biome-ignore format: one list
    fields: ["username", "email", "lastName", "dateOfBirth", "accountNumber", "customerNumber", "ssn", "postalCode", "streetNumber"],
    onMismatch: "decoy",
  },
  questions: { count: 2, catalogue: ["A sample question?", { en: "Another one?", de: "Noch eine?" }] },
  code: { length: 12, minutes: 5, tries: 3 },
  password: {
    minLength: 8,
    maxLength: 64,
    history: 24,
    require: ["lowercase", "uppercase", "digit", "symbol"],
    breached: { check: true, timeoutSeconds: 1.5, whenDown: "refuse" },
  },
  limits: {
    mismatchesPerUsernameAndAddress: limit,
    mismatchesPerUsername: limit,
    mismatchesPerAddress: limit,
    wrongAnswersPerAccount: limit,
    wrongPassesPerAccount: limit,
    warningsPerAccount: limit,
    codesPerAccount: limit,
    wrongPasswordsPerUsernameAndAddress: limit,
    wrongPasswordsPerUsername: limit,
    wrongPasswordsPerAddress: limit,
    resendAfterSeconds: 0,
    hashingQueue: 64,
  },
  delivery: {
    emailFirst: "smtp",
    timeoutSeconds: 5,
    lateAfterSeconds: 30,
    perSecond: { resend: 10, smtp: 20, twilio: 30 },
    sms: { defaultCountry: "DE", countries: ["DE", "AT"], segmentsPerDay: 500 },
  },
  retention: { recoveryDays: 2, messageDays: 14, auditDays: 730, anonymousAuditDays: 30 },
};

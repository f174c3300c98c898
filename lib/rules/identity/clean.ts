// A joiner is part of the spelling in Persian and in Indian scripts, also in a domain name.
const invisible =
  /(?![\u200c\u200d])\p{DI}|(?<![\p{L}\p{M}])\p{Join_Control}|(?<=\p{sc=Latin})\p{Join_Control}/gu;
const halfWidthKana = /[\uff61-\uff9f]/;

/** Removes the characters that a paste brings along unseen. */
export function removeInvisible(text: string): string {
  return text.replace(invisible, "").trim();
}

/**
 * A username or an address without invisible characters, and with wide letters, ligatures and odd spaces made
 * plain. NFKC alone would also rewrite ordinary letters, such as the Thai ำ.
 */
export function cleanText(text: string): string {
  return removeInvisible(text.replace(/\P{ASCII}/gu, toPlainForm)).replace(/.[\u3099\u309a]/gu, (kana) =>
    kana.normalize("NFC"),
  );
}

function toPlainForm(character: string): string {
  const plain = character.normalize("NFKC");
  return /^\p{ASCII}+$/u.test(plain) || halfWidthKana.test(character) ? plain : character;
}

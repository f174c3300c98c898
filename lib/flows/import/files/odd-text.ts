// Model-written rules for text that no language writes. They tell a wrong code page from the right one.

const vowel = "aeiouyáàâãäåæéèêëěíìîïóòôõöøúùûüůýąęėįųūāēīăőűı";

const inAnyCodePage = [
  /[\ufffd\p{Co}\u0080-\u009f]/u,
  // A symbol in a word: Wa³êsa. Quotation marks, dashes and signs may stand at a word's edge.
  /\p{L}(?![’´–—\u00a0・])[^\p{L}\p{M}\p{ASCII}]+\p{L}|\p{Ll}[–—\u00a0]\p{Ll}/u,
  /\p{L}(?![’´”“»–—…°®™\u00a0・？؟。、])[^\p{L}\p{M}\p{ASCII}]/u,
  /(?![‘’´“„«¿¡–—\u00a0・。、])[^\p{L}\p{M}\p{ASCII}]\p{L}|[ƒˆˇµ]|\p{L}[ªº]\p{L}/u,
  // Two scripts in a word: Mьller.
  /\p{sc=Latin}(?![\p{sc=Latin}\p{sc=Common}])[\p{L}\p{M}]|(?![\p{sc=Latin}\p{sc=Common}])\p{L}\p{sc=Latin}/u,
  // A capital in a word: MŸller, OíNeil.
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?![\p{ASCII}ß])\p{Ll}\p{Lu}|\p{L}(?!\p{ASCII})\p{Lu}\p{Ll}/u,
  // Another alphabet read as accents: Èâàíîâ.
  /(?:(?!\p{ASCII})\p{sc=Latin}){4}|(?<!\p{L})(?:(?!\p{ASCII})\p{sc=Latin}){2,}(?!\p{L})/u,
  // Half-width kana beside kanji, which is how Chinese and Korean read as Shift JIS.
  /[\uff61-\uff9f]\p{sc=Han}|\p{sc=Han}[\uff61-\uff9f]/u,
];

/** Letters that are in the wrong company. One byte is ñ or ń, and only ñ comes before a vowel. */
const misplacedLetters = [
  `ñ(?![${vowel}])|ń[${vowel}]`,
  "ă[eo]|[ŕĺ]|ø[áíéì]|[áíé]ø|òð",
  `(?<![${vowel}])[řňņ](?![${vowel}])|(?<![${vowel}rln])č(?![${vowel}])`,
  `\\p{L}[įų]\\p{L}|ē[aou]|[cdt]ķ|(?<![${vowel}])ķ(?![${vowel}])`,
].map((pattern) => new RegExp(pattern, "iu"));

/** The Baltic code page has the Polish letters too, but Polish is saved as windows-1250. */
const polishLetters = /[ćłńśźżō]/i;

export function isOddText(text: string, codePage: string): boolean {
  if (codePage === "windows-1257" && polishLetters.test(text)) return true;
  return [...inAnyCodePage, ...misplacedLetters].some((pattern) => pattern.test(text));
}

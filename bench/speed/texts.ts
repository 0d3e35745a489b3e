import { countGraphemes } from "unicode-segmenter/grapheme";
import { paragraphsOf } from "../../scripts/lib/udhr.js";

/** Sets of texts, by name. */
export type Corpus = Record<string, string[]>;

const LANGUAGES = {
  English: "eng",
  French: "fra",
  Vietnamese: "vie",
  Russian: "rus",
  Hebrew: "heb",
  Arabic: "arb",
  Hindi: "hin",
  Bengali: "ben",
  Tamil: "tam",
  Thai: "tha",
  Korean: "kor",
  Chinese: "cmn_hans",
  Japanese: "jpn",
};

const CHAT = [
  "omg 😂😂😂 did you see that?? 👀",
  "Happy birthday!!! 🎉🎂🥳 love you ❤️",
  "on my way 🏃🏽‍♀️💨 be there in 5",
  "family trip 👨‍👩‍👧‍👦✈️🇯🇵🇰🇷 so excited",
  "👍🏻👍🏼👍🏽👍🏾👍🏿 all agreed then",
  "new job 🧑🏾‍💻 day 1️⃣ wish me luck 🤞",
];

const LABELS = [
  "OK",
  "Cancel",
  "Save changes",
  "Sign in with your account",
  "Paramètres avancés",
  "Größe ändern",
  "Đăng nhập",
  "Сохранить изменения",
  "إعدادات الحساب",
  "खाता सेटिंग",
  "บันทึก",
  "변경 사항 저장",
  "設定を開く",
  "Done ✅",
];

/** As text arrives from a file or the network: flat, and not a slice of a longer string. */
function asReceived(texts: string[]): string[] {
  return JSON.parse(JSON.stringify(texts)) as string[];
}

export const CORPUS: Corpus = {
  ...Object.fromEntries(
    Object.entries(LANGUAGES).map(([name, code]) => [name, asReceived(paragraphsOf(code))]),
  ),
  Chat: asReceived(
    CHAT.map((_, first) => [...CHAT.slice(first), ...CHAT.slice(0, first)].join(" ")),
  ),
  Labels: asReceived(LABELS),
};

/** Each set as `change` makes it, without those that it leaves empty. */
export function mapSets(corpus: Corpus, change: (texts: string[]) => string[]): Corpus {
  const sets = Object.entries(corpus).map(
    ([name, texts]) => [name, asReceived(change(texts))] as const,
  );
  return Object.fromEntries(sets.filter(([, texts]) => texts.length > 0));
}

/** What texts are cut and wrapped to. */
export const LIMIT = 40;

/** The texts that do not fit it. */
export const LONG_TEXTS = mapSets(CORPUS, (texts) =>
  texts.filter((text) => countGraphemes(text) > LIMIT),
);

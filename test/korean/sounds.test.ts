import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { attachEnding, attachParticle, pronounce, romanize } from "../../src/korean/index.js";
import { failure } from "../support/errors.js";
import { hasKoreanSample, KOREAN_SAMPLE } from "../support/korean-sample.js";
import { casesOf, PRONUNCIATION, ROMANIZATION } from "./standards.js";

const missed = (cases, convert) =>
  cases
    .filter(([word, results]) => !results.split("/").includes(convert(word).replaceAll(" ", "")))
    .map(([word]) => word);

test("the examples of the Standard Pronunciation rules, but for a homograph, two phrases and digits", () => {
  const cases = casesOf(PRONUNCIATION);
  expect(cases).toHaveLength(384);
  expect(missed(cases, pronounce)).toEqual([
    "신고",
    "3 연대",
    "먹은 엿",
    "1 연대",
    "먹을 엿",
    "6·25",
    "3·1절",
  ]);
});

test("the examples of Revised Romanization, but for three names", () => {
  const cases = casesOf(ROMANIZATION);
  expect(cases).toHaveLength(84);
  expect(missed(cases, romanize)).toEqual(["한복남", "홍빛나", "인왕리"]);
});

// The remaining cases are model-labelled, except for the first line of the transliteration.

test.each(
  casesOf([
    "친구:친구 한국어:한구거 감사합니다:감사함니다 일요일:이료일 금요일:그묘일 목요일:모교일 절약:저략 촬영:촤령 참여:차며 특약:트갹 자동번역:자동버녁 재활용:재화룡 부작용:부자굥",
    "남자:남자 감자:감자 참고:참고 신고:신고 가신다:가신다 남기다:남기다 알다:알다 살고:살고 길게:길게 말조심:말조심 꾸물대다:꾸물대다 목조건물:목쪼건물 무인기:무인기",
    "없앤:업쌘 맛이:마시 붙여:부처 끝입니다:끄침니다 삶과:삼과 닭하고:다카고 낮하고:나타고 밟히다:발피다 읽기:일끼 대혼란:대홀란 정신력:정신녁 강남역:강남녁 학생용:학쌩뇽",
    "열심히:열씸히 출발:출발 먹을게요:머글께요 의사:의사 오늘_아침:오늘_아침 할_수_있다:할_쑤_읻따 밥,_먹자:밥,_먹짜 학교를_줄:학꾜를_줄",
  ]),
)("%s is said %s", (word, expected) => expect(pronounce(word)).toBe(expected));

test.each([
  [
    "revised",
    "벽:byeok 값을:gapseul 없어:eopseo 맑게:malge 갈등:galdeung 축하:chukha 백화점:baekhwajeom 북한:bukhan 착한:chakan 따뜻하다:ttatteutada 다쳐:dachyeo 밥_먹어:bap_meogeo ㄱㅏ:ga",
  ],
  [
    "transliteration",
    "집:jib 짚:jip 밖:bakk 값:gabs 붓꽃:buskkoch 먹는:meogneun 독립:doglib 문리:munli 물엿:mul-yeos 굳이:gud-i 좋다:johda 가곡:gagog 조랑말:jolangmal 없었습니다:eobs-eoss-seubnida",
  ],
  ["transliteration", "벽:byeog 오빠:oppa 아이:a-i 한글:hangeul"],
  [
    "mccune-reischauer",
    "벽:pyŏk 부산:pusan 대구:taegu 제주:cheju 한글:han'gŭl 평양:p'yŏngyang 김치:kimch'i 독립:tongnip 신라:silla 학교:hakkyo 떡볶이:ttŏkpokki 찌개:tchigae 쉬운:shwiun 결혼:kyŏrhon 회사에:hoesaë 사건:sakŏn 좋다:chot'a 있습니다:issŭmnida",
  ],
  [
    "yale",
    "벽:pyek 서울:sewul 부산:pusan 한국어:hankwuk.e 값:kaps 축하:chwuk.ha 학교:hak.kyo 꽃:kkoch 의자:uyca 대답:taytap 개업:kay.ep",
  ],
  [
    "phonetic",
    "서울:suh.ool 숭실:soong.sheel 한글:hahn.geul 한국어:hahn.goo.guh 신라:sheel.lah 학교:hahk.kkyoh 셔츠:shuh.cheu",
  ],
])("%s", (system, cases) => {
  for (const [word, expected] of casesOf([cases]))
    expect(romanize(word, { system })).toBe(expected);
});

test("an unknown system is an error", () => {
  expect(() => romanize("가", { system: "hepburn" })).toThrow(
    failure("INVALID_ARGUMENT", '"hepburn"'),
  );
});

test.skipIf(!hasKoreanSample)("the model-labelled sample of shared cases", () => {
  const sample = JSON.parse(readFileSync(KOREAN_SAMPLE, "utf8"));
  const functions = {
    josa: attachParticle,
    attach: attachEnding,
    pronounce,
    pronounceLexical: pronounce,
    romanize,
    romanizeLexical: romanize,
  };
  for (const [kind, convert] of Object.entries(functions)) {
    expect(sample[kind].map((row) => convert(...row.slice(0, -1)))).toEqual(
      sample[kind].map((row) => row.at(-1)),
    );
  }
});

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

test("the examples of Revised Romanization, but for two names", () => {
  const cases = casesOf(ROMANIZATION);
  expect(cases).toHaveLength(84);
  expect(missed(cases, romanize)).toEqual(["한복남", "홍빛나"]);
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

test.each(
  casesOf([
    // No tensing after ㄹ at a word's seam, but inside a word all the same.
    "연결시켜:연결시켜 탈출시키다:탈출시키다 박탈당하다:박탈당하다 말대로:말대로 사실대로:사실대로 사실조차:사실조차 수출시장:수출시장 생활수준을:생활수주늘 연말정산:연말정산 거칠게:거칠게",
    "할당하다:할땅하다 절대로:절때로 경제발전:경제발쩐 재출전하다:재출쩐하다 비결정적:비결쩡적 원자력발전소:원자력빨쩐소 개발자들이:개발짜드리 설득:설뜩 철도:철또",
    // A root that looks like a suffix with a particle, and a root in the middle of four syllables.
    "현실주의:현실주의 사실주의자:사실주의자 문벌제도:문벌제도 생활지도:생활지도 탈출속도:탈출속또 기술자의:기술짜의",
    "고혈당증:고혈땅쯩 비결정질:비결쩡질 신실재론:신실째론 아열대림:아열때림 어불성설:어불썽설 백칠십삼:백칠씹쌈 천팔십오:천팔씨보",
    // A listed root is not looked for across two others.
    "비평가:비평가 재평가:재평까 시장점유율:시장저뮤율 법질서:법찔써",
    // Stems in ㄴ and ㅁ.
    "되감다:되감따 휘감고:휘감꼬 몸담다:몸담따 얼싸안다:얼싸안따 내뿜지:내뿜찌 주제넘게:주제넘께 베란다:베란다 람다:람다",
    // Suffixes that are tense, and roots that look like them.
    "노동법:노동뻡 국제법에:국쩨뻐베 당뇨병:당뇨뼝 공포증:공포쯩 공민권:공민꿘 관련성:괄련썽 불가능성:불가능썽 사기죄:사기쬐 유전병:유전뼝",
    "해결방법:해결방법 재단법인:재단버빈 인구증가:인구증가 재구성:재구성 인공위성:인공위성 운전병:운전병 영수증:영수증 경범죄:경범죄 해왕성:해왕성",
    // Article 30: a joining ㅅ before 이 is ㄴㄴ. A noun's own ㅅ moves to the copula or the particle.
    "훗일:훈닐 훗일을:훈니를 예삿일:예산닐 가욋일:가왼닐 사삿일:사산닐 나랏일:나란닐 바닷일:바단닐 뱃일:밴닐 두렛일:두렌닐 허드렛일:허드렌닐 아랫입술:아랜닙쑬 욧잇:욘닏",
    "옷일:오실 것일까:거실까 무엇이:무어시 인터넷이:인터네시 보이콧을:보이코슬 컴뱃이:컴배시",
    // An added ㄴ.
    "웬일:웬닐 동영상:동녕상 올여름:올려름 지난여름:지난녀름 주말여행:주말려행 기본요금:기본뇨금 위장염:위장념 운영상:우녕상 참여행사:차며행사 재감염:재가몀",
  ]),
)("%s is said %s, by its parts", (word, expected) => expect(pronounce(word)).toBe(expected));

test.each(
  casesOf([
    "영월읍:yeongwoleup 북면:bukmyeon 북면에서:bukmyeoneseo 호미곶면:homigotmyeon 금곡면:geumgokmyeon 송정리:songjeongri 가월리:gawolri",
    "측면:cheungmyeon 접촉면:jeopchongmyeon 아랫면:araenmyeon 품질관리:pumjilgwalli 부총리:buchongni 막걸리:makgeolli 청량리:cheongnyangni",
  ]),
)("an administrative unit is set apart, and nothing else: %s is %s", (word, expected) =>
  expect(romanize(word)).toBe(expected),
);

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
  for (const [word, expected] of casesOf([cases])) {
    expect(romanize(word, { system })).toBe(expected);
  }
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

import { expect, test } from "vitest";
import { attachEnding, conjugate } from "../../src/korean/index.js";
import { failure } from "../support/errors.js";

// The cases are model-labelled.

const ENDINGS = [
  ["어요", "아요", "-아/어요"],
  ["었다", "았다"],
  ["으면", "면", "(으)면"],
  ["은", "ㄴ", "\u11ab"],
  ["을", "ㄹ"],
  ["습니다", "ㅂ니다"],
  ["으세요", "세요"],
  ["음", "ㅁ"],
  ["네"],
];

test.each(
  `먹다 먹어요 먹었다 먹으면 먹은 먹을 먹습니다 먹으세요 먹음 먹네
  가다 가요 갔다 가면 간 갈 갑니다 가세요 감 가네
  나오다 나와요 나왔다 나오면 나온 나올 나옵니다 나오세요 나옴 나오네
  되다 돼요 됐다 되면 된 될 됩니다 되세요 됨 되네
  보내다 보내요 보냈다 보내면 보낸 보낼 보냅니다 보내세요 보냄 보내네
  쉬다 쉬어요 쉬었다 쉬면 쉰 쉴 쉽니다 쉬세요 쉼 쉬네
  마시다 마셔요 마셨다 마시면 마신 마실 마십니다 마시세요 마심 마시네
  계시다 계세요 계셨다 계시면 계신 계실 계십니다 계세요 계심 계시네
  일하다 일해요 일했다 일하면 일한 일할 일합니다 일하세요 일함 일하네
  놀다 놀아요 놀았다 놀면 논 놀 놉니다 노세요 놂 노네
  고맙다 고마워요 고마웠다 고마우면 고마운 고마울 고맙습니다 고마우세요 고마움 고맙네
  곱다 고와요 고왔다 고우면 고운 고울 곱습니다 고우세요 고움 곱네
  줍다 주워요 주웠다 주우면 주운 주울 줍습니다 주우세요 주움 줍네
  붙잡다 붙잡아요 붙잡았다 붙잡으면 붙잡은 붙잡을 붙잡습니다 붙잡으세요 붙잡음 붙잡네
  뵙다 봬요 뵀다 뵈면 뵌 뵐 뵙습니다 뵈세요 뵘 뵙네
  깨닫다 깨달아요 깨달았다 깨달으면 깨달은 깨달을 깨닫습니다 깨달으세요 깨달음 깨닫네
  여닫다 여닫아요 여닫았다 여닫으면 여닫은 여닫을 여닫습니다 여닫으세요 여닫음 여닫네
  붓다 부어요 부었다 부으면 부은 부을 붓습니다 부으세요 부음 붓네
  빼앗다 빼앗아요 빼앗았다 빼앗으면 빼앗은 빼앗을 빼앗습니다 빼앗으세요 빼앗음 빼앗네
  하얗다 하얘요 하얬다 하야면 하얀 하얄 하얗습니다 하야세요 하얌 하야네
  누렇다 누레요 누렜다 누러면 누런 누럴 누렇습니다 누러세요 누럼 누러네
  넣다 넣어요 넣었다 넣으면 넣은 넣을 넣습니다 넣으세요 넣음 넣네
  자르다 잘라요 잘랐다 자르면 자른 자를 자릅니다 자르세요 자름 자르네
  들르다 들러요 들렀다 들르면 들른 들를 들릅니다 들르세요 들름 들르네
  머물다 머물러요 머물렀다 머물면 머문 머물 머뭅니다 머무세요 머묾 머무네
  잠그다 잠가요 잠갔다 잠그면 잠근 잠글 잠급니다 잠그세요 잠금 잠그네
  받아쓰다 받아써요 받아썼다 받아쓰면 받아쓴 받아쓸 받아씁니다 받아쓰세요 받아씀 받아쓰네
  그러다 그래요 그랬다 그러면 그런 그럴 그럽니다 그러세요 그럼 그러네
  푸다 퍼요 펐다 푸면 푼 풀 풉니다 푸세요 품 푸네
  이다 이에요 이었다 이면 인 일 입니다 이세요 임 이네`
    .split("\n")
    .map((line) => line.trim().split(" ")),
)("%s, as a dictionary form or a stem, with each shape of each ending", (verb, ...expected) => {
  for (const given of [verb, verb.slice(0, -1), verb.normalize("NFD")]) {
    ENDINGS.forEach((shapes, index) =>
      shapes.forEach((ending) => expect(attachEnding(given, ending)).toBe(expected[index])),
    );
  }
});

test.each([
  ["버리", "어", {}, "버려"],
  ["가보", "아", {}, "가봐"],
  ["끝나", "ㄹ", {}, "끝날"],
  ["살다", "는", {}, "사는"],
  ["살다", "으니까", {}, "사니까"],
  ["살다", "으러", {}, "살러"],
  ["살다", "을수록", {}, "살수록"],
  ["살다", "는다", {}, "산다"],
  ["먹다", "ㄴ다", {}, "먹는다"],
  ["듣다", "ㅂ시다", {}, "들읍시다"],
  ["좋다", "는다", {}, "좋다"],
  ["둥그렇다", "어", {}, "둥그레"],
  ["버리다", "어", { contract: false }, "버리어"],
  ["하다", "었다", { contract: false }, "하였다"],
  ["가다", "어", { contract: false }, "가"],
  ["오다", "어", { contract: false }, "와"],
  ["묻다", "어", {}, "물어"],
  ["묻다", "어", { irregular: false }, "묻어"],
  ["굽다", "은", { irregular: false }, "굽은"],
  ["이르다", "어", { irregular: "르" }, "일러"],
  ["이르다", "어", { irregular: "러" }, "이르러"],
  ["학생이다", "었다", { partOfSpeech: "copula" }, "학생이었다"],
  ["의사이다", "어요", { partOfSpeech: "copula" }, "의사예요"],
  ["의사", "었다", { partOfSpeech: "copula", contract: false }, "의사이었다"],
  ["의사이다", "라고", { partOfSpeech: "copula" }, "의사라고"],
  ["언어", "라는", { partOfSpeech: "copula" }, "언어라는"],
  ["친구이다", "랍니다", { partOfSpeech: "copula" }, "친구랍니다"],
  ["학생이다", "라서", { partOfSpeech: "copula" }, "학생이라서"],
  ["의사이다", "라고", { partOfSpeech: "copula", contract: false }, "의사이라고"],
  ["아니다", "라고", {}, "아니라고"],
  ["이르다", "ㄴ다", {}, "이른다"],
  ["크다", "ㄴ다", {}, "큰다"],
  ["늦다", "ㄴ다고", {}, "늦는다고"],
  ["적다", "는다", {}, "적는다"],
  ["크다", "ㄴ다", { partOfSpeech: "adjective" }, "크다"],
  ["접어들다", "수록", {}, "접어들수록"],
  ["먹다", "수록", {}, "먹을수록"],
  ["가다", "뿐더러", {}, "갈뿐더러"],
  ["섧다", "어", {}, "설워"],
  ["섧다", "은", {}, "설운"],
  ["섧다", "고", {}, "섧고"],
  ["섧다", "는다", {}, "섧다"],
  ["먹이다", "었다", {}, "먹였다"],
  ["OK하다", "어", {}, "OK해"],
])("%s + %s with %j", (verb, ending, options, expected) =>
  expect(attachEnding(verb, ending, options)).toBe(expected),
);

test.each([
  ["go", "어", {}, "verb"],
  ["", "어", {}, "verb"],
  ["가다", "", {}, "ending"],
  ["가다", "ing", {}, "ending"],
  ["가다", "어", { irregular: "ㅂ" }, "irregular"],
  ["가다", "어", { partOfSpeech: "noun" }, "partOfSpeech"],
])("refuses %j + %j with %j", (verb, ending, options, name) => {
  expect(() => attachEnding(verb, ending, options)).toThrow(
    failure("INVALID_ARGUMENT", `${name} must be`),
  );
});

const textsOf = (...args) => conjugate(...args).map(({ text }) => text);

test("a verb has every form at four levels", () => {
  expect(textsOf("듣다").join()).toBe(
    "들어,들어요,듣는다,듣습니다,들었어,들었어요,들었다,들었습니다,들을 거야,들을 거예요,들을 거다,들을 겁니다,듣겠어,듣겠어요,듣겠다,듣겠습니다," +
      "들어,들어요,듣니,듣습니까,들었어,들었어요,들었니,들었습니까,들어,들으세요,들어라,들으십시오,들어,들어요,듣자,들읍시다,듣고,들으면,들음",
  );
});

test.each([
  ["크다", {}, "커 커요 크다 큽니다"],
  ["좋다", {}, "좋아 좋아요 좋다 좋습니다"],
  ["깨끗하다", {}, "깨끗해 깨끗해요 깨끗하다 깨끗합니다"],
  ["아름답다", {}, "아름다워 아름다워요 아름답다 아름답습니다"],
  ["쓰다", { partOfSpeech: "adjective" }, "써 써요 쓰다 씁니다"],
  ["아니다", {}, "아니야 아니에요 아니다 아닙니다"],
  ["학생이다", { partOfSpeech: "copula" }, "학생이야 학생이에요 학생이다 학생입니다"],
  ["의사이다", { partOfSpeech: "copula" }, "의사야 의사예요 의사이다 의사입니다"],
])("%s has its own present, and no commands", (word, options, present) => {
  expect(textsOf(word, options).slice(0, 4).join(" ")).toBe(present);
  expect(
    conjugate(word, options).filter(({ name }) => /imperative|propositive/.test(name)),
  ).toEqual([]);
});

test("verbs that look like adjectives are verbs", () => {
  expect(["상상하다", "돕다", "있다", "놓다"].map((verb) => textsOf(verb)[2])).toEqual([
    "상상한다",
    "돕는다",
    "있다",
    "놓는다",
  ]);
});

test("a form explains itself step by step", () => {
  const form = conjugate("돕다").find(
    ({ name, level }) => name === "declarative-past" && level === "informal-high",
  );
  expect(form.steps.map(({ rule, result }) => `${rule} ${result}`)).toEqual([
    "stem 돕",
    "ㅂ-irregular 도오",
    "vowel-harmony 도오아",
    "contraction 도와",
    "ending 도왔어요",
  ]);
  expect(form.steps[1].explanation).toContain("ㅂ becomes");
});

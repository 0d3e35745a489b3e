// `endings/` conjugates verbs and adjectives. stem.ts finds a stem's irregular class and part of
// speech, and ending.ts classifies an ending. attach-ending.ts joins the two by named rules, which
// a `Derivation` records.

// Model-labelled: common adjectives whose form does not show that they are adjectives.
import { lazySet } from "../word-list.js";

/** A stem that ends in one of these syllables, or in one of these suffixes, is an adjective. */
const LAST_SYLLABLE = /[좋싫많없같넓짧얇높깊좁옳젊굵맑밝붉옅짙얕떫엷찮잖짢싶쁘프쩍궂밌엾]$/;
const SUFFIX = /(?:[가-힣]있|수줍|[알걸]맞|비싸|스[름레]하|듯하|[음람큼럼]직하|[푸노]르)$/;

const STEMS = `
  가늘 가파르 값싸 값지 거세 거칠 건방지 검 게으르 고되 곧 굳세 굼뜨 그르 기름지 기막히 길 끈질기
  날쌔 남다르 낫 낮 낯설 낯익 너르 네모나 네모지 눈부시 느리 늦 다르 달 당차 더디 둥글 뒤늦 드물
  드세 똑바르 뛰어나 맛나 멀 멋지 메마르 모질 목마르 못나 못되 못생기 무디 묽 배부르 벅차 별나
  보람차 비리 빠르 빼어나 색다르 서투르 서툴 섣부르 성가시 세 세련되 세차 숨차 시 시리 싸 쓰라리
  쓰리 알차 앳되 야무지 어리 어리석 어질 억세 엄청나 여리 오래되 올곧 올바르 우렁차 작 잘
  잘나 잘생기 잦 재빠르 적 줄기차 질 질기 짜 참되 크 푸르 헛되 활기차 흐리 희 힘들 힘세 힘차`;

/** Roots that make an adjective with 하다. */
const ROOTS = `
  가난 가능 가득 가뿐 가혹 각별 간결 간단 간략 간절 간편 강 강력 강렬 개운 거대 거룩 거만 거북
  거창 건강 건전 건조 검소 격렬 견고 겸손 경솔 경쾌 고귀 고단 고독 고소 고약 고요 고유 곤란 공손
  공정 공평 공허 과감 과격 과도 광대 괘씸 굉장 교묘 구수 궁금 귀 귀중 균등 그러 극심 근면 근사 급
  급격 급속 기발 기특 긴급 길쭉 까마득 깔끔 깜깜 깜찍 깨끗 꼼꼼 꾸준 끈끈 끔찍 나른 나약 난감 난처
  난폭 날렵 날씬 납작 냉정 냉철 넉넉 넓적 노련 눅눅 느긋 느끼 느슨 늠름 능숙 다급 다양 다정 다행
  단단 단순 단정 단호 달콤 담담 담백 답답 당당 당연 대단 대담 덤덤 독 독특 돈독 동일 두툼 둔 든든
  따끈 따끔 따뜻 따분 따스 딱딱 떳떳 또렷 똑똑 뚜렷 뚱뚱 뜨끈 마땅 막대 막막 막연 만만 말끔 말랑
  매끈 매콤 맹렬 멀쩡 멍 멍청 명랑 명료 명백 명쾌 명확 모호 묘 무관 무난 무능 무례 무료 무모 무사
  무수 무식 무심 무한 무해 묵직 뭉클 미끈 미묘 미세 미숙 미안 미지근 민감 민망 민첩 밀접 밋밋 바삭
  발랄 방대 복잡 부당 부실 부유 부적절 부정확 부족 부지런 부진 분명 분주 불가능 불결 불과 불길
  불량 불리 불쌍 불안 불쾌 불편 불행 비겁 비슷 비열 비참 빈번 빈약 빡빡 빳빳 빽빽 뻔 뻣뻣 뾰족
  뿌듯 사소 사악 산뜻 산만 상냥 상당 상세 상쾌 상큼 새콤 생생 생소 서늘 서운 선 선량 선명 선선
  섬뜩 섬세 섭섭 성급 성실 세밀 세심 섹시 소란 소박 소심 소중 소홀 속상 솔직 수상 수월 순 순수
  순진 습 시급 시원 시큼 신기 신비 신선 신성 신속 신중 심 심각 심심 싱싱 싸늘 쌀쌀 썰렁 쏠쏠 쓸쓸
  씁쓸 씩씩 아늑 아담 아득 아찔 악 안녕 안전 알뜰 암울 애매 야 약 얌전 양호 어둑 어떠 어색 억울
  얼큰 엄 엄격 엄숙 엉뚱 엉성 여전 연 연약 열렬 열악 영리 영원 예리 예민 오만 온순 온전 온화 완만
  완벽 완전 왕성 요란 용감 용이 우수 우아 우연 우울 우월 울창 웅장 원만 원활 웬만 위급 위대 위태
  위험 유능 유리 유망 유명 유사 유연 유용 유익 유일 유창 유치 유쾌 유해 유효 은밀 은은 의아 의젓
  이러 이상 익숙 인색 인자 일정 자명 자상 자세 잔인 잔잔 잠잠 저러 저렴 저조 적당 적절 적합 절박
  절실 정교 정당 정밀 정중 정직 정확 조그마 조급 조용 죄송 중대 중요 지루 지저분 진 진실 진지 짜릿
  짭짤 쫄깃 찝찝 차분 착 찬란 참신 창백 창피 처참 철저 청결 초라 초조 촉촉 촘촘 총명 축축 충분
  충실 취약 치밀 치열 칙칙 친 친근 친밀 친숙 친절 침착 캄캄 쾌적 쾌활 타당 탁월 탄탄 통통 투명
  특별 특수 특이 튼튼 팽팽 편 편리 편안 평등 평범 평온 평탄 포근 푸짐 푹신 풍부 풍성 피곤 피로
  필요 한가 한심 한적 행복 허름 허무 허술 허약 허전 헐렁 험 험난 현명 혼란 혼잡 화려 화목 화사
  화창 확고 확실 환 활발 황당 황홀 후련 훈훈 훌륭 흐뭇 흔 흡족 희귀 희미 희박 희한`;

/** Adjectives that are verbs too, as 크다 is "big" and "grow". */
const ALSO_VERBS = `
  곱 굳 그르 길 낫 늦 달 둥글 멀 밝 세 싸 어리 잦 적 짜 크 흐리
  건조하 고소하 단정하 대담하 부유하 상당하 수상하 유용하 유치하`;

const isStem = /* @__PURE__ */ lazySet(STEMS);
const isRoot = /* @__PURE__ */ lazySet(ROOTS);
const isVerbToo = /* @__PURE__ */ lazySet(ALSO_VERBS);

export function isListedAdjective(stem: string): boolean {
  const word = lastWordOf(stem);
  if (LAST_SYLLABLE.test(word) || SUFFIX.test(word) || isStem(word)) return true;
  if (!word.endsWith("하")) return false;
  const root = word.slice(0, -1);
  // A root of two syllables also counts after the negative prefix 불: 불친절하다.
  return isRoot(root) || isRoot(root.replace(/^불(?=..$)/, ""));
}

export function isAlsoVerb(stem: string): boolean {
  return isVerbToo(lastWordOf(stem));
}

/**
 * The last word of a phrase such as 기분 좋. Every listed word is far shorter than the 12 units
 * searched.
 */
function lastWordOf(stem: string): string {
  return /[가-힣]*$/.exec(stem.slice(-12))?.[0] ?? "";
}

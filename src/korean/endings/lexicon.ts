// Model-labelled. A pattern matches the end of a stem, so it covers that stem's compounds.

/** Stems in ㅂ and ㅎ are irregular unless they are here. */
export const REGULAR_BIEUP = /(?:[입씹좁접집뽑업찝]|(?<![듣받])잡|(?<!아니)꼽|[수어]줍|[안등]굽)$/;
export const REGULAR_HIEUH = /[좋놓넣낳닿쌓땋찧빻]$/;

/** Stems in ㄷ and ㅅ are regular unless they are here. 묻다 is "ask", and 걷다 "walk". */
export const IRREGULAR_DIGEUT = /(?:[듣걷싣긷붇눋겯컫]|(?<![파껴])묻|[깨내치]닫)$/;
export const IRREGULAR_SIOT = /[짓낫잇긋붓젓잣]$/;

/** Stems in 르 double their ㄹ unless they are here. 이르다 is "tell" or "early", and 누르다 "press". */
export const REGULAR_REU = /(?:따|치|들|다다|우러|잦추)르$/;
/** These take 러: 푸르러. So do 이르다 "reach" and 누르다 "yellow", if the caller asks for them. */
export const TAKES_REO = /[푸노]르$/;
export const MAY_TAKE_REO = /[이누]르$/;

/** In a compound such as 받아쓰다, these roots ignore the vowel before them. */
export const NEUTRAL_ROOT = /[쓰뜨끄크트]$/;

const SUCH = /(?:(?<![둥동덩벌발])그|[이저고요조무])렇$|어떻$/;
const DO_SO = /(?:^|[^가-힣])[이그저고요조]러$|어쩌$/;

/** 그렇다, 그러다 and their kin end in ㅐ where vowel harmony would give ㅔ or ㅓ: 그래, 어때, 어째. */
export function isDemonstrative(stem: string): boolean {
  return SUCH.test(stem) || DO_SO.test(stem);
}

/** Stems that do not contract, because the result would be taken for another word: 벼, 겨, 펴. */
export const UNCONTRACTED = /(?:^|[^가-힣])[기비띠피이]$/;

/** Stems that already contain the honorific 시. */
export const HONORIFIC = /(?:계|주무|잡수|자|드|돌아가|편찮으)시$/;

/** Short stems that give way to their full form before a vowel. */
export const FULL_STEMS = {
  뵙: "뵈",
  잡숫: "잡수",
  갖: "가지",
  딛: "디디",
  머물: "머무르",
  서둘: "서두르",
  서툴: "서투르",
};

/** The verbs among the irregular stems in ㅂ. The rest are adjectives. */
export const BIEUP_VERBS = /[돕눕굽줍깁뵙쭙잡]$/;

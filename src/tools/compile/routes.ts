// Precomputes locale negotiation as a table of routes from requested tags to locales. It calls
// `rankLocales` for one tag of each kind, and adds a route wherever the existing routes would give
// a different answer.
import { aliasesOf, withoutAliases } from "../../locale/aliases.js";
import { REGION_ALIASES } from "../../locale/generated/aliases.js";
import { AMERICAN_ENGLISH, CHILD_REGIONS } from "../../locale/generated/regions.js";
import { REGIONAL_SCRIPTS } from "../../locale/generated/scripts.js";
import { languagesServing, rankLocales } from "../../locale/ranking.js";
import { BROADER_SCRIPTS, scriptOf } from "../../locale/script.js";
import { type LocaleTag, MODIFIERS, privateUseOf, readTag } from "../../locale/tag.js";
import type { Route } from "../../messages/compiled/project.js";
import { localesFor } from "../../messages/compiled/routes.js";

/** Stands for every region that no table lists. */
const OTHER_REGION = "ZZ";

/** POSIX's names for English. */
const POSIX_NAMES = ["c", "posix"];

/** A watcher asks for the same locales after every change. */
let last: { specs: string; routes: Route[] } | undefined;

export function routesTo(available: readonly LocaleTag[]): Route[] {
  const specs = available.map(({ spec }) => spec).join();
  if (last?.specs !== specs) last = { specs, routes: findRoutes(available) };
  return last.routes;
}

function findRoutes(available: readonly LocaleTag[]): Route[] {
  const routes: Route[] = [];
  for (const language of languagesServedBy(available)) {
    const own = available.filter((tag) =>
      languagesServing(meaningOf(language)).includes(withoutAliases(tag).language),
    );
    const scripts = POSIX_NAMES.includes(language) ? [""] : scriptsOf(meaningOf(language), own);
    for (const script of scripts) routes.push(...routesOf(language, script, own));
  }
  return merged(merged(merged(routes, 2), 1), 0);
}

function meaningOf(language: string): LocaleTag {
  return withoutAliases(readTag(language) as LocaleTag);
}

function languagesServedBy(available: readonly LocaleTag[]): Set<string> {
  const languages = available.map((tag) => withoutAliases(tag).language);
  const readers = [...languages, "nb", "nn", "no"].filter((language) =>
    languagesServing(meaningOf(language)).some((each) => languages.includes(each)),
  );
  return new Set(
    readers.flatMap((language) => [
      language,
      ...aliasesOf(language),
      ...(language === "en" ? POSIX_NAMES : []),
    ]),
  );
}

/** The scripts that need routes. A tag with any other script matches no locale. */
function scriptsOf({ language }: LocaleTag, own: LocaleTag[]): string[] {
  const broader = (script: string): string => BROADER_SCRIPTS[script] ?? script;
  const served = own.map((tag) => broader(scriptOf(tag) ?? "Latn"));
  const narrower = Object.keys(BROADER_SCRIPTS).filter((script) =>
    served.includes(broader(script)),
  );
  return language === "und" ? [""] : [...new Set(["", ...served, ...narrower])];
}

/** The regions that the ranking tells apart in a language. */
function regionsOf(language: string, own: LocaleTag[]): string[] {
  const inLanguage = (tag: string): boolean => tag.startsWith(`${language}-`);
  // With one locale there is nothing to rank, and a region matters only for its script.
  const ranking = own.length > 1 ? CHILD_REGIONS : {};
  const regions = [
    own.flatMap((tag) =>
      [tag.region, withoutAliases(tag).region].filter((each) => each !== undefined),
    ),
    Object.keys({ ...REGIONAL_SCRIPTS, ...ranking })
      .filter(inLanguage)
      .map((tag) => tag.split("-")[1]),
    Object.keys(ranking)
      .filter(inLanguage)
      .flatMap((parent) => (CHILD_REGIONS[parent] as string).split(" ")),
    language === "en" && own.length > 1 ? AMERICAN_ENGLISH.split(" ") : [],
  ].flat();
  const aliases = REGION_ALIASES.split(" ").map((pair) => pair.split(":"));
  return [
    ...new Set([
      ...regions,
      ...aliases.flatMap(([alias, region]) => (regions.includes(region) ? alias : [])),
    ]),
  ];
}

/** Each spelling of the variants and modifiers that matter. */
function varietiesOf(own: LocaleTag[]): string[] {
  const listed = own.flatMap((tag) => {
    const privateUse = privateUseOf(tag);
    if (tag.variant) return [`-${tag.variant}`, `@${tag.variant}`];
    return privateUse ? [`-${privateUse}`, `@${privateUse.replace(/^x|-/g, "")}`] : [];
  });
  return [...new Set([...listed, ...Object.keys(MODIFIERS)])];
}

/**
 * The routes for a language and script, from general to specific. The runtime tries the most
 * specific first.
 */
function routesOf(language: string, script: string, own: LocaleTag[]): Route[] {
  const routes: Route[] = [];
  const stem = [language, script].filter(Boolean).join("-");
  const add = (wanted: string, ending: string): void => {
    const tag = readTag(wanted);
    const ranked = tag && rankLocales(tag, own).map(({ spec }) => spec);
    if (!ranked || ranked.join() === localesFor(wanted, routes).join()) return;
    routes.push([[language], [script.toLowerCase()], [ending.toLowerCase()], ranked]);
  };
  const varieties = ["", ...varietiesOf(own)];
  for (const region of ["", OTHER_REGION, ...regionsOf(meaningOf(language).language, own)]) {
    for (const variety of varieties) {
      add(
        stem + (region && `-${region}`) + variety,
        (region === OTHER_REGION ? "*" : region) + variety,
      );
    }
  }
  for (const { spec } of own) {
    if (spec.startsWith(`${stem}-`) && /-\w-/.test(spec)) add(spec, `=${spec}`);
  }
  return routes;
}

/** Joins the routes that differ only in one of their lists. */
function merged(routes: Route[], list: 0 | 1 | 2): Route[] {
  const byRest = new Map<string, Route>();
  for (const route of routes) {
    const rest = JSON.stringify(route.filter((_, index) => index !== list));
    const earlier = byRest.get(rest);
    if (earlier) earlier[list] = [...earlier[list], ...route[list]];
    else byRest.set(rest, [...route]);
  }
  return [...byRest.values()];
}

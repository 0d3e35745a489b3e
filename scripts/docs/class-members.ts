// A class's own methods come first. TypeDoc would sort them among some 50 inherited ones.
import {
  type Application,
  Converter,
  type DeclarationReflection,
  ReflectionGroup,
  ReflectionKind,
} from "typedoc";

const GROUPS = [
  "Constructor",
  "Methods",
  "Properties",
  "Static members",
  "Inherited",
  "As on a native string",
  "Deprecated",
  "For the type checker",
] as const;

function groupOf(member: DeclarationReflection): (typeof GROUPS)[number] {
  if (member.kindOf(ReflectionKind.Constructor)) return "Constructor";
  if (member.name.startsWith("~")) return "For the type checker";
  if (member.isDeprecated()) return "Deprecated";
  if (member.inheritedFrom) return isNative(member) ? "As on a native string" : "Inherited";
  if (member.flags.isStatic) return "Static members";
  return member.kindOf(ReflectionKind.Method) ? "Methods" : "Properties";
}

function isNative(member: DeclarationReflection): boolean {
  if (member.inheritedFrom?.name.startsWith("NativeString.")) return true;
  const original = member.inheritedFrom?.reflection;
  return original?.isDeclaration() === true && isNative(original);
}

export function groupClassMembers(app: Application): void {
  app.converter.on(Converter.EVENT_END, ({ project }) => {
    for (const owner of project.getReflectionsByKind(ReflectionKind.Class)) {
      if (!owner.isDeclaration()) continue;
      const groups = GROUPS.map((title) => {
        const group = new ReflectionGroup(title, owner);
        group.children = (owner.children ?? []).filter((member) => groupOf(member) === title);
        return group;
      });
      owner.groups = groups.filter(({ children }) => children.length > 0);
      // Categories would be shown in place of the groups.
      delete owner.categories;
    }
  });
}

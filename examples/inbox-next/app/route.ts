import { redirect } from "next/navigation";
import { createI18n } from "../i18n";

export async function GET(request: Request): Promise<never> {
  const { locale } = await createI18n().load(request.headers.get("accept-language"));
  redirect(`/${locale}`);
}

import { FetchLoader, setDefaults } from "istring";
import { startCutting } from "./panels/cut.js";
import { startDates } from "./panels/dates.js";
import { startInspecting } from "./panels/inside.js";
import { startKorean } from "./panels/korean.js";
import { startShowingMore } from "./panels/more.js";
import { startMarkup } from "./panels/markup.js";
import { startPlurals } from "./panels/plurals.js";
import { startSearching } from "./panels/search.js";

setDefaults({ loader: new FetchLoader("data", { manifest: true }) });

startCutting();
startShowingMore();
startInspecting();
startSearching();
startMarkup();
startPlurals();
startKorean();
startDates();

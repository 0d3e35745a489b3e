// Prints the speed-ups of one job, as JSON. Usage: tsx run-job.ts TABLE INDEX
import { JOBS } from "./jobs.js";

const [table, index] = process.argv.slice(2);
console.log(JSON.stringify(await JOBS[table][Number(index)].run()));

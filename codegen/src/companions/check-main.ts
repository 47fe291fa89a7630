/** Checks companions, and lists their rules: `tsx codegen/src/companions/check-main.ts FILE...`. */
import { SpecError } from "../load/index.js";
import { loadCompanion } from "./load.js";
import { classOf } from "./model.js";

for (const file of process.argv.slice(2)) {
  try {
    for (const { name, guide, rules } of loadCompanion(file)) {
      console.log(`${name} for the ${guide.type} (${guide.version})`);
      for (const rule of rules) console.log(`  ${rule.id.slice(name.length + 1)}  ${classOf(rule)}: ${rule.message}`);
    }
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

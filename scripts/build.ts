import { writeFileSync } from "node:fs";
import { BUNDLE, buildBundle } from "./bundle";

writeFileSync(BUNDLE, buildBundle(), { mode: 0o755 });

// The thread that the launcher starts.
import { loadBundle } from "../node/bundle.js";

void loadBundle(__dirname).main(process.argv.slice(2));

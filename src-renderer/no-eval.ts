import { z } from "zod";

// Zod otherwise probes for `eval`, which the page's content security policy reports as a violation.
z.config({ jitless: true });

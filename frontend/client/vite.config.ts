import { defineConfig } from "vite";
import { precompress } from "../vite/precompress.ts";

// One bundle, written twice: as the npm package, and (with --mode served) as the server's /client.js.
export default defineConfig(({ mode }) => {
  const served = mode === "served";
  return {
    root: import.meta.dirname,
    plugins: served ? [precompress()] : [],
    build: {
      target: "es2022",
      outDir: served ? "../dist/ui" : "dist",
      emptyOutDir: !served,
      reportCompressedSize: false,
      lib: { entry: "index.ts", formats: ["es"], fileName: served ? "client" : "index" },
      rolldownOptions: { output: { minify: true } },
    },
  };
});

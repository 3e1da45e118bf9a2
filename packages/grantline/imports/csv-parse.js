// Turbopack in Next.js 16.0 follows an entry of "imports" only to a file of this package.
export { parse } from "csv-parse/sync";

// Preloaded into the web server, so that `kill -9` of the launcher does not leave the port taken.
const launcher = process.ppid;

setInterval(() => {
  if (process.ppid === launcher) return;
  setTimeout(() => process.exit(1), 1_000);
  process.kill(process.pid, "SIGTERM");
}, 200).unref();

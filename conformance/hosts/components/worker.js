class WorkerError extends Error {}

postMessage(new WorkerError().name);

/** Rejects if the work has not ended in time. The work itself goes on. */
export function withDeadline<T>(work: PromiseLike<T>, milliseconds: number): Promise<T> {
  let timer: NodeJS.Timeout;
  return new Promise<T>((resolve, reject) => {
    const late = (): void => reject(new Error(`No answer came in ${milliseconds} ms.`));
    timer = setTimeout(late, milliseconds);
    work.then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

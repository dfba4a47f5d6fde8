import { type Outcome, type Problem, refused } from '@/domain/refusal';

/** Posts a file as the raw body. `fetch` cannot say how much has been sent. */
export function sendFile(
  address: string,
  name: string,
  body: Blob,
  onProgress: (share: number) => void,
): Promise<Outcome<{ id: string }>> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', address);
    request.responseType = 'json';
    request.setRequestHeader('X-File-Name', encodeURIComponent(name));
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = reject;
    request.onload = () => {
      const answer = request.response as ({ id: string } & Partial<Problem>) | null;
      resolve(
        answer && request.status < 300
          ? { ok: true, value: answer }
          : refused(answer?.code ?? 'no-answer', answer?.params),
      );
    };
    request.send(body);
  });
}

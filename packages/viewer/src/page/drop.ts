import type { MapInfo } from '../protocol.js';
import { ask, find } from './dom.js';

/** Sends the files that are dropped on the page, or chosen with its button, to the server, which opens them. */
export function acceptFiles(onOpened: (info: MapInfo) => void): void {
  const [input, note] = [find<HTMLInputElement>('#files'), find('#drop-note')];
  const say = (text: string, isError = false): void => {
    note.textContent = text;
    note.classList.toggle('error', isError);
  };
  const open = async (files: readonly File[]): Promise<void> => {
    if (!files.length) return;
    const drop = crypto.randomUUID();
    try {
      for (const file of files) {
        say(`Opening ${file.name}…`);
        // A folder comes as a file that can't be read.
        await file
          .slice(0, 1)
          .arrayBuffer()
          .catch(() => Promise.reject(new Error(`${file.name} is a folder; drop its files`)));
        await ask('PUT upload', { drop, name: file.name }, undefined, file);
      }
      onOpened(await ask<MapInfo>('POST open', { drop }));
      say('');
    } catch (error) {
      say((error as Error).message, true);
    }
  };
  find('#open').onclick = () => input.click();
  input.onchange = () => {
    void open([...(input.files ?? [])]);
    input.value = '';
  };
  const { body } = document;
  body.ondragover = (event) => {
    event.preventDefault();
    body.classList.add('dropping');
  };
  body.ondragleave = () => body.classList.remove('dropping');
  body.ondrop = (event) => {
    event.preventDefault();
    body.classList.remove('dropping');
    void open([...(event.dataTransfer?.files ?? [])]);
  };
}

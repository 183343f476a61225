import type { Overlay } from './capture/capture.js';
import type { Pictures } from './kept.js';

/** What the debug view shows of the latest capture. It stays in the page. */
export class Trial {
  lens = '';
  /** The latest preview's figures. */
  figures = '';
  lines: string[] = [];
  /** Named as `evaluate --views` groups them: alike up to the last hyphen. */
  files: { name: string; photo: Blob }[] = [];
  #began = 0;
  #roundTrips: number[] = [];
  #news = '';

  begin(): void {
    Object.assign(this, { lens: '', figures: '', lines: [], files: [] });
    [this.#began, this.#roundTrips, this.#news] = [performance.now(), [], ''];
  }

  follow({ cue, overlay, pictures }: { cue: string; overlay?: Overlay; pictures?: number }): void {
    const news = `${overlay ? `${pictures}/3 [${overlay.preview.cue ?? 'ready'}]` : '[no answer]'} ${cue}`;
    if (overlay) {
      const { cue: code, lean_degrees: lean, blur_mm: blur } = overlay.preview;
      this.#roundTrips.push(overlay.roundTripMs);
      this.figures = `${code ?? 'ready'}, lean ${lean}, blur ${blur} mm, ${overlay.roundTripMs.toFixed()} ms`;
    }
    if (news !== this.#news) {
      this.#news = news;
      this.note(news);
    }
  }

  sending({ photos, stretches }: Pictures): void {
    if (stretches.length === 0) {
      this.begin();
    } else {
      const times = this.#roundTrips.sort((a, b) => a - b);
      const [median, slowest] = [times[times.length >> 1], times.at(-1)].map((ms) => ms?.toFixed() ?? '?');
      this.note(`${times.length} previews, median ${median} ms, slowest ${slowest} ms`);
      const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
      this.files = photos.map((photo, i) => ({ name: `hand${stamp}-${stretches[i]}.jpg`, photo }));
    }
    this.note(`sending ${photos.map((photo) => (photo.size / 1000).toFixed()).join(' + ')} kB`);
  }

  note(text: string): void {
    this.lines.push(`${((performance.now() - this.#began) / 1000).toFixed(1)} s  ${text}`);
  }
}

// Pan and zoom. Panning is the frame's own scrolling, so touch, the wheel and the arrow keys work as anywhere else.
import { leastFit } from '../../diagram/figure.ts';
import { zoomLimits } from '../../diagram/view.ts';

export const zoomStep = 1.25;
/** A press that moves further than this is a drag, not a click. */
const dragSlack = 4;

export class Viewport {
  readonly frame: HTMLElement;
  readonly #onMove: (zoom: number | undefined) => void;
  #zoom?: number;

  constructor(frame: HTMLElement, signal: AbortSignal, onMove: (zoom: number | undefined) => void) {
    this.frame = frame;
    this.#onMove = onMove;
    frame.addEventListener('scroll', () => onMove(this.#zoom), { signal });
    frame.addEventListener('keydown', (event) => this.#zoomByKey(event), { signal });
    frame.addEventListener('wheel', (event) => this.#zoomByWheel(event), { signal, passive: false });
    frame.addEventListener('pointerdown', (event) => this.#drag(event), { signal });
    frame.addEventListener('dragstart', (event) => event.preventDefault(), { signal });
  }

  get #picture(): SVGSVGElement {
    return this.frame.firstElementChild as SVGSVGElement;
  }

  /** Without a zoom, the picture fits the frame as far as it stays legible. */
  apply(zoom: number | undefined): void {
    const { style, viewBox } = this.#picture;
    this.#zoom = zoom;
    style.minWidth = `${Math.round(viewBox.baseVal.width * (zoom ?? leastFit))}px`;
    style.maxWidth = zoom ? style.minWidth : '';
    this.frame.classList.toggle('is-zoomed', zoom !== undefined);
  }

  /** Keeps the point under the pointer, or else the middle of the frame, where it is. */
  zoomBy(factor: number, pointer?: MouseEvent): void {
    const outer = this.frame.getBoundingClientRect();
    const x = pointer?.clientX ?? outer.left + outer.width / 2;
    const y = pointer?.clientY ?? Math.max(outer.top, 0) + Math.min(outer.height, innerHeight) / 3;
    const before = this.#picture.getBoundingClientRect();
    const wanted = (this.#zoom ?? before.width / this.#picture.viewBox.baseVal.width) * factor;
    this.apply(Math.round(100 * Math.min(zoomLimits.most, Math.max(zoomLimits.least, wanted))) / 100);
    const after = this.#picture.getBoundingClientRect();
    const growth = after.width / before.width;
    this.frame.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
    this.#onMove(this.#zoom);
  }

  /** Keeps a control at the height where the reader pressed it, with what it opened to its right in view. */
  follow(control: Element, top: number): void {
    const shift = (): number => control.getBoundingClientRect().top - top;
    const outer = this.frame.getBoundingClientRect();
    const isOpen = control.getAttribute('aria-expanded') === 'true';
    const pastMiddle = control.getBoundingClientRect().left - outer.left - outer.width / 2;
    this.frame.scrollBy(isOpen ? Math.max(0, pastMiddle) : 0, shift());
    if (top > 0 && top < innerHeight) scrollBy({ top: shift(), behavior: 'instant' });
  }

  #zoomByKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === '+' || event.key === '=') this.zoomBy(zoomStep);
    if (event.key === '-') this.zoomBy(1 / zoomStep);
    if (event.key !== '0') return;
    this.apply(undefined);
    this.#onMove(undefined);
  }

  /** A pinch on a touchpad also arrives as the wheel with Ctrl. */
  #zoomByWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoomBy(zoomStep ** Math.max(-1, Math.min(1, -event.deltaY / 25)), event);
  }

  #drag(press: PointerEvent): void {
    const { frame } = this;
    if (press.pointerType !== 'mouse' || press.button !== 0) return;
    // A press on a scroll bar is the browser's.
    if (press.target === frame && (press.offsetX > frame.clientWidth || press.offsetY > frame.clientHeight)) return;
    const { scrollLeft, scrollTop } = frame;
    const dragging = new AbortController();
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const [dx, dy] = [clientX - press.clientX, clientY - press.clientY];
      // Capturing the pointer also keeps the release from following a link.
      if (Math.hypot(dx, dy) > dragSlack) frame.setPointerCapture(press.pointerId);
      if (frame.hasPointerCapture(press.pointerId)) frame.scrollTo(scrollLeft - dx, scrollTop - dy);
    };
    frame.addEventListener('pointermove', move, { signal: dragging.signal });
    for (const end of ['pointerup', 'pointercancel'])
      addEventListener(end, () => dragging.abort(), { signal: dragging.signal });
  }
}

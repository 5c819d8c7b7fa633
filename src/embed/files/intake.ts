// The ways in which files reach the page: the picker, a drop anywhere, and a paste.

export interface Intake {
  picker: HTMLInputElement;
  /** Lit while something is dragged over the page. */
  zone: HTMLElement;
  onFiles: (files: File[]) => void;
  onText: (text: string) => void;
}

export function watchIntake({ picker, zone, onFiles, onText }: Intake): void {
  const takePicked = (): void => {
    const files = [...(picker.files ?? [])];
    // So that choosing the same file again, after mending it, is a change.
    picker.value = '';
    if (files.length > 0) onFiles(files);
  };
  picker.addEventListener('change', takePicked);
  // The reader may have been quicker than this script.
  takePicked();
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.add('dragging');
  });
  addEventListener('dragleave', () => zone.classList.remove('dragging'));
  addEventListener('drop', (event) => {
    zone.classList.remove('dragging');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    onFiles([...event.dataTransfer.files]);
  });
  addEventListener('paste', (event) => {
    const { clipboardData, target } = event;
    const isField =
      target instanceof Element && target.matches('textarea, input:is([type=search], [type=text], :not([type]))');
    const text = clipboardData?.getData('text');
    if (clipboardData?.files.length && !(isField && text)) onFiles([...clipboardData.files]);
    else if (text?.trim() && !isField) onText(text);
  });
}

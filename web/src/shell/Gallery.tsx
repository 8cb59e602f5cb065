import { openWork } from '../state/opening';
import { gallery, type Sample } from '../state/samples';
import { Dialog } from '../ui/Dialog';
import { Thumbnail } from './Thumbnail';

export function Gallery({ onClose }: { onClose(): void }) {
  const open = (sample: Sample) => {
    onClose();
    openWork(sample.work(), `Opened “${sample.title}”.`);
  };
  return (
    <Dialog title="Examples" class="gallery" onClose={onClose}>
      <div class="sheet-body">
        {gallery.map(({ title, samples }) => (
          <section key={title}>
            <h3>{title}</h3>
            <div class="samples">
              {samples.map((sample) => (
                <button key={sample.title} type="button" class="sample" onClick={() => open(sample)}>
                  <Thumbnail text={sample.text} />
                  <strong>{sample.title}</strong>
                  <span class="hint">{sample.description}</span>
                </button>
              ))}
            </div>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

import { plainQuestion } from '../../state/question';
import { capabilities } from '../../state/reading';
import { choose, chosen } from '../../state/work';
import { Placeholder } from '../../ui/Pending';
import { Segments } from '../../ui/Segments';
import { NO_QUESTION } from '../query';
import { Family } from './Family';
import { Race } from './Race';

export function CompareView() {
  const families = capabilities.last.value?.families ?? [];
  const family = families.find(({ name }) => name === chosen('family'));
  const question = plainQuestion.value && { ...plainQuestion.value, order: chosen('order') };
  return (
    <>
      <div class="toolbar">
        <Segments
          label="What to run them on"
          choices={[
            { value: undefined, title: 'This question' },
            ...families.map(({ name, title }) => ({ value: name, title })),
          ]}
          chosen={family?.name}
          onChoose={(name) => choose({ family: name })}
        />
      </div>
      {family && <Family family={family} />}
      {!family && (question ? <Race question={question} /> : <Placeholder>{NO_QUESTION}</Placeholder>)}
    </>
  );
}

'use strict';

/**
 * Mouse and keys of the layout editor. A range is {first, length, motorola}, where first counts in the numbering in which
 * a signal's bits are consecutive: Motorola counts each byte from its top. The server checks and saves.
 */
const layout = {
    /** The range that is being dragged or steered, with its signal's id if it has one. */
    pending: null,

    /** Turns a bit's number into its place in a range, and back. */
    flip: (bit, motorola) => motorola ? bit ^ 7 : bit,

    rangeOf({dataset}) {
        const motorola = dataset.order === 'MOTOROLA';
        return {signal: dataset.signal, first: layout.flip(Number(dataset.start), motorola), length: Number(dataset.length), motorola};
    },

    bitAt: ({clientX, clientY}) => document.elementsFromPoint(clientX, clientY).find(element => element.matches('#layout .bit'))?.dataset.bit,

    editable: () => document.querySelector('#layout.editable') !== null,

    /** Marks the bits of a range, unless it would be empty or leave the grid further than it has. */
    propose(range) {
        const cells = document.querySelectorAll('#layout .bit');
        const end = each => each.first + each.length;
        if (range && (range.length < 1 || range.first < 0 || end(range) > Math.max(cells.length, layout.pending ? end(layout.pending) : 0))) {
            return;
        }
        layout.pending = range;
        cells.forEach(cell => {
            const place = range && layout.flip(Number(cell.dataset.bit), range.motorola);
            cell.classList.toggle('proposed', range !== null && place >= range.first && place < end(range));
        });
        const status = document.querySelector('#layout .status');
        status.dataset.saved ??= status.textContent;
        status.textContent = !range ? status.dataset.saved : document.querySelector('#layout .picture').dataset.pending
            .replace('{0}', layout.flip(range.motorola ? range.first : end(range) - 1, range.motorola))
            .replace('{1}', layout.flip(range.motorola ? end(range) - 1 : range.first, range.motorola));
    },

    /** The focus stays behind on the signal, so the browser does not follow the keys. A pointer needs the grid to hold still. */
    reveal(lastByte) {
        [...document.querySelectorAll('#layout .proposed')].at(lastByte ? -1 : 0)?.scrollIntoView({block: 'nearest'});
    },

    /** Without a range, it selects the signal. */
    async send(signal, range) {
        layout.pending = null;
        const answered = await canopy.send('layoutCommand',
            {signal: signal ?? '', start: range ? layout.flip(range.first, range.motorola) : '', length: range?.length ?? ''}, `piece-${signal}`);
        if (!answered) {
            layout.propose(null);
        } else if (!signal) {
            layout.enterForm();
        }
    },

    /** Marks the bits that the form would save, unless the selected signal has them already. */
    showPlanned() {
        const typed = name => document.querySelector(`#layout [data-field=${name}] :is([type=text], :checked)`)?.value;
        const motorola = typed('byteOrder') === 'motorola';
        const length = Number(typed('length'));
        const start = typed('startBit') ?? typed('lowestBit');
        const first = layout.flip(Number(start), motorola) - (motorola && typed('lowestBit') ? length - 1 : 0);
        const selected = document.querySelector('#layout .piece.selected');
        const stored = selected && layout.rangeOf(selected);
        const differs = !stored || stored.first !== first || stored.length !== length || stored.motorola !== motorola;
        document.querySelectorAll('#layout .bit').forEach(cell => {
            const place = layout.flip(Number(cell.dataset.bit), motorola);
            cell.classList.toggle('planned', /^\d+$/.test(start) && differs && place >= first && place < first + length);
        });
    },

    /** The next drag is in the chosen order, and the server keeps the form on its bits. */
    turn({target}) {
        if (target.closest('#layout [data-field=byteOrder]')) {
            if (!document.querySelector('#layout .piece.selected')) {
                document.querySelector('#layout .picture').dataset.order = target.value.toUpperCase();
            }
            canopy.send('layoutTurn', {});
        }
    },

    enterForm: () => document.querySelector('#layout .beside input')?.focus(),

    /** What dragging to a place makes of a range: it moves whole, or one end follows while the other stays. */
    dragging(target, range, grabbed) {
        const last = range.first + range.length - 1;
        if (range.signal && !target.matches('.msb, .lsb')) {
            return place => ({...range, first: range.first + place - grabbed});
        }
        const fixed = range.signal && target.matches(range.motorola ? '.msb' : '.lsb') ? last : range.first;
        return place => ({...range, first: Math.min(fixed, place), length: Math.abs(place - fixed) + 1});
    },

    grab(event) {
        const piece = event.target.closest('#layout .piece');
        const bit = layout.bitAt(event);
        if (event.button !== 0 || bit === undefined || !event.target.closest('#layout .byte') || !(piece || layout.editable())) {
            return;
        }
        event.preventDefault();
        const start = layout.rangeOf(piece ?? {dataset: {start: bit, length: 1, order: event.target.closest('.picture').dataset.order}});
        const follow = layout.dragging(event.target, start, layout.flip(Number(bit), start.motorola));
        const drag = new AbortController();
        const on = (type, listener) => addEventListener(type, listener, {signal: drag.signal});
        const cancel = () => {
            drag.abort();
            layout.propose(null);
        };
        layout.pending = start;
        on('pointermove', move => {
            const over = layout.bitAt(move);
            if (over !== undefined && layout.editable()) {
                layout.propose(follow(layout.flip(Number(over), start.motorola)));
            }
        });
        on('pointerup', () => {
            drag.abort();
            const unmoved = piece && layout.pending.first === start.first && layout.pending.length === start.length;
            layout.send(start.signal, unmoved ? null : layout.pending);
        });
        on('pointercancel', cancel);
        on('keydown', ({key}) => key === 'Escape' && cancel());
    },

    /** Arrows move, with Shift they resize. Nothing is saved before Enter, so a signal can pass over others. */
    steer(event) {
        const piece = event.target.closest?.('#layout .piece');
        if (!piece) {
            return;
        }
        const range = layout.pending ?? layout.rangeOf(piece);
        const left = range.motorola ? -1 : 1;
        const step = {ArrowLeft: left, ArrowRight: -left, ArrowUp: -8, ArrowDown: 8}[event.key];
        if (step && layout.editable()) {
            layout.propose(event.shiftKey ? {...range, length: range.length + step} : {...range, first: range.first + step});
            layout.reveal(event.shiftKey || step > 0);
        } else if (event.key === 'Enter' || event.key === ' ') {
            layout.send(range.signal, layout.pending);
        } else if (event.key === 'Escape') {
            layout.propose(null);
            piece.scrollIntoView({block: 'nearest'});
        } else {
            return;
        }
        event.preventDefault();
    },

    /** Escape closes the form, unless it has a move to cancel first. */
    dismiss({key, target}) {
        const near = target === document.body || target.closest?.('#layout');
        if (key === 'Escape' && near && !layout.pending && document.querySelector('#layout .placement')) {
            drafts.cancel(document.getElementById('layout'));
            canopy.send('layoutClose', {}, document.querySelector('#layout .piece.selected')?.id ?? 'layout:add');
        }
    },
};

addEventListener('pointerdown', layout.grab);
addEventListener('input', layout.showPlanned);
addEventListener('change', layout.turn);
addEventListener('canopy-row-saved', () => document.getElementById('layout') && canopy.send('layoutRefresh', {}));
addEventListener('DOMContentLoaded', () => jQuery(document).on('pfAjaxComplete', layout.showPlanned));
addEventListener('keydown', layout.dismiss);
addEventListener('keydown', layout.steer);
addEventListener('focusout', ({target}) => target.matches?.('#layout .piece') && layout.pending && layout.propose(null));

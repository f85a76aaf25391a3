'use strict';

/** Files that a user chooses or drops, and the columns of a sheet. */
const files = {
    WAITING_MS: 10 * 60 * 1000,

    /** Spares the user an upload that the server would refuse. */
    fits(input) {
        const tooLarge = [...input.files].reduce((sum, file) => sum + file.size, 0) > Number(input.dataset.limit);
        input.parentElement.querySelector('.error').textContent = tooLarge ? input.dataset.tooLarge : '';
        if (tooLarge) {
            input.value = '';
        }
        return !tooLarge;
    },

    form: () => document.querySelector('form.takes-drop'),

    /** The element that names the page for files which are dropped here. */
    zoneAt(element) {
        return [element.closest?.('[data-drop]'), document.querySelector('.drop-anywhere')].find(zone => zone?.dataset.drop);
    },

    submit(dropped) {
        const chosen = new DataTransfer();
        dropped.forEach(file => chosen.items.add(file));
        const input = files.form().querySelector('[type=file]');
        input.files = chosen.files;
        if (files.fits(input)) {
            files.form().querySelector('.primary').click();
        }
    },

    /** With the networks in folders. A drop's entries are gone after the first wait, so they are taken before it. */
    async inDrop(transfer) {
        const items = [...transfer.items].filter(item => item.kind === 'file').map(item => [item.webkitGetAsEntry(), item.getAsFile()]);
        return (await Promise.all(items.map(([entry, file]) => entry?.isDirectory ? files.inFolder(entry) : file))).flat();
    },

    async inFolder(folder) {
        const reader = folder.createReader();
        const next = () => new Promise((done, fail) => reader.readEntries(done, fail));
        const found = [];
        for (let entries = await next(); entries.length > 0; entries = await next()) {
            for (const entry of entries) {
                if (entry.isDirectory) {
                    found.push(...await files.inFolder(entry));
                } else if (/^(?![.~]).*\.(dbc|xls.?|[ct]sv)$/i.test(entry.name)) {
                    found.push(await new Promise((done, fail) => entry.file(done, fail)));
                }
            }
        }
        return found;
    },

    /** Files cannot travel in an address, so they wait in the browser while the next page loads. Answers those that did before. */
    exchange(dropped) {
        return new Promise((done, fail) => {
            const opening = indexedDB.open('canopy-files');
            opening.onerror = fail;
            opening.onupgradeneeded = () => opening.result.createObjectStore('dropped');
            opening.onsuccess = () => {
                const transaction = opening.result.transaction('dropped', 'readwrite');
                const before = transaction.objectStore('dropped').get(0);
                transaction.objectStore('dropped').put(dropped, 0);
                transaction.oncomplete = () => done(before.result ?? []);
                transaction.onabort = fail;
            };
        });
    },

    async takeWaiting() {
        const since = sessionStorage.getItem('dropped');
        if (since && files.form()) {
            sessionStorage.removeItem('dropped');
            const waiting = await files.exchange([]);
            if (waiting.length > 0 && Date.now() - Number(since) < files.WAITING_MS) {
                files.submit(waiting);
            }
        }
    },

    /** A sheet has each column once, apart from those of nodes, so the one that had this meaning gives it up. */
    keepMeaningOnce(chosen) {
        const meaning = select => select.value.split('/')[0];
        [...chosen.closest('.mapping').querySelectorAll('select')]
            .filter(other => other !== chosen && meaning(other) === meaning(chosen) && meaning(chosen) !== 'node')
            .forEach(other => other.value = '');
    }
};

addEventListener('load', files.takeWaiting);
// Before the list's own handler sends the form.
addEventListener('change', ({target}) => {
    if (target.dataset.limit) {
        files.fits(target);
    } else if (target.matches('.mapping select')) {
        files.keepMeaningOnce(target);
    }
}, true);
addEventListener('dragover', event => {
    const zone = event.dataTransfer.types.includes('Files') && (files.form() ?? files.zoneAt(event.target));
    document.querySelectorAll('.dropping').forEach(marked => marked.classList.toggle('dropping', marked === zone));
    if (zone) {
        event.preventDefault();
        zone.classList.add('dropping');
    }
});
addEventListener('dragleave', () => document.querySelector('.dropping')?.classList.remove('dropping'));
addEventListener('drop', async event => {
    const zone = event.dataTransfer.types.includes('Files') && (files.form() ?? files.zoneAt(event.target));
    if (!zone) {
        return;
    }
    event.preventDefault();
    zone.classList.remove('dropping');
    const dropped = await files.inDrop(event.dataTransfer);
    if (files.form()) {
        files.submit(dropped);
    } else {
        sessionStorage.setItem('dropped', Date.now());
        await files.exchange(dropped).finally(() => location.assign(zone.dataset.drop));
    }
});

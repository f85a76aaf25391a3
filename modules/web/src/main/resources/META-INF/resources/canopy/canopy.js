'use strict';

/** The little that pages do without the server. */
const canopy = {
    /** Puts a list's state into the address bar. Typing a search makes one step back, not one for each letter. */
    showAddress(address) {
        const withoutSearch = url => url.replace(/([?&][\w.]*q=)[^&]*/g, '$1');
        const shown = location.pathname + location.search;
        history[withoutSearch(address) === withoutSearch(shown) ? 'replaceState' : 'pushState'](null, '', address);
        canopy.shownAddress = address;
    },

    shownAddress: location.pathname + location.search,

    /** After a refused save, leads to the first field at fault, or else to the reason. */
    showRefusal() {
        const field = document.querySelector('.field:has(.error:not(:empty)) :is(input, textarea)');
        field?.focus({preventScroll: true});
        (field ?? document.querySelector('.note.bad:not([hidden])'))?.scrollIntoView({block: 'center'});
    },

    showLocalTimes() {
        const language = navigator.languages.find(tag => tag.startsWith(document.documentElement.lang));
        const format = new Intl.DateTimeFormat(language ?? document.documentElement.lang,
            {dateStyle: 'medium', timeStyle: 'medium'});
        document.querySelectorAll('time').forEach(time => time.textContent = format.format(new Date(time.dateTime)));
    },

    closeDropdowns(except) {
        document.querySelectorAll('details.dropdown[open]').forEach(open => open.open = open.contains(except));
    },

    /** Spares the user an upload that the server would refuse. */
    checkFileSize(input) {
        const tooLarge = input.files[0]?.size > Number(input.dataset.limit);
        input.parentElement.querySelector('.error').textContent = tooLarge ? input.dataset.tooLarge : '';
        if (tooLarge) {
            input.value = '';
        }
    },

    showOffline(offline) {
        document.querySelector('.offline')?.toggleAttribute('hidden', !offline);
    },
};

// The server builds a page from its address, so going back is loading it.
addEventListener('popstate', () => location.pathname + location.search !== canopy.shownAddress && location.reload());
addEventListener('click', event => canopy.closeDropdowns(event.target));
addEventListener('change', event => event.target.dataset.limit && canopy.checkFileSize(event.target));
addEventListener('keydown', event => {
    if (event.key === 'Escape') {
        canopy.closeDropdowns(null);
    } else if (event.key === 'Enter' && event.target.type === 'search') {
        event.preventDefault();
    }
});

canopy.showLocalTimes();
window.jQuery?.(document)
    .on('pfAjaxComplete', canopy.showLocalTimes)
    .on('pfAjaxSuccess', () => canopy.showOffline(false))
    .on('pfAjaxError', () => canopy.showOffline(true));

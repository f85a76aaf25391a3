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

    /** After a save that did not go through, leads to the first field at fault, or else to what the form says. */
    showRefusal(formId) {
        const form = document.getElementById(formId);
        const field = form.querySelector('.field:has(.error) :is(input, textarea)');
        field?.focus({preventScroll: true});
        (field ?? form.querySelector('.note:not([hidden])'))?.scrollIntoView({block: 'center'});
    },

    /** Leads into the row that is being edited: to a field at fault, else to a missing text, else to the first. */
    enterEditor() {
        const row = document.querySelector('.edited');
        if (!row) {
            // The row is done, and the keyboard goes on from where it was.
            document.querySelector(canopy.editedRow)?.focus();
            return;
        }
        canopy.editedRow = `#${row.closest('form').id} [data-ri='${row.dataset.ri}'] .pi-pencil`;
        const fields = [...document.querySelectorAll('.edited :is(input:not([type=hidden]), textarea)')];
        const translating = document.querySelector('[data-translating]')?.dataset.translating;
        (fields.find(field => field.closest('.field').querySelector('.error'))
            ?? fields.find(field => field.lang === translating && !field.value)
            ?? fields[0])?.focus();
    },

    /** While a row is edited, nothing that would redraw it can be reached. */
    guardRow() {
        const editing = document.querySelector('.editing');
        document.querySelectorAll('.tabs, .presenter, .presenter :is(thead, .ui-paginator):not(.clashes *)').forEach(part =>
            part.inert = editing !== null && part !== editing && !part.closest('.ui-dialog'));
    },

    /** Ticks hold for the rows that are shown, and "all" for as long as none of them lacks one. */
    forgetTicks() {
        document.querySelectorAll('.presenter:has([name=ticked]:not(:checked)) :is(.tick-all, [name=allMatching])')
            .forEach(box => box.checked = false);
    },

    /** Leads into a wizard's step: to a field at fault, else to the first. */
    enterStep() {
        const boxes = ':is(input:not([type=hidden]), select, textarea)';
        (document.querySelector(`#wizard .field:has(.error) ${boxes}`) ?? document.querySelector(`#wizard ${boxes}, #wizard .default`))?.focus();
    },

    namePicker(title) {
    PF('picker').jq[0].querySelector('.ui-dialog-title').textContent = title;
  },

    reveal(id) {
        document.getElementById(id).scrollIntoView({block: 'nearest'});
    },

    /** A list is one form with many buttons, so the browser's own choice for Enter would be the wrong one. */
    pressDefault(event) {
        const area = event.target.closest('.entry, .presenter');
        const inText = event.target.matches('input') || (event.target.matches('textarea') && event.ctrlKey);
        if (area && inText && !event.defaultPrevented) {
            event.preventDefault();
            if (event.target.closest('.ui-paginator')) {
                // Leaving the field jumps to its page.
                event.target.blur();
            }
            area.querySelector(area.matches('.entry') ? '.default' : '.editor .default')?.click();
        }
    },

    showLocalTimes() {
        const language = navigator.languages.find(tag => tag.startsWith(document.documentElement.lang));
        const format = new Intl.DateTimeFormat(language ?? document.documentElement.lang,
            {dateStyle: 'medium', timeStyle: 'medium'});
        document.querySelectorAll('time').forEach(time => time.textContent = format.format(new Date(time.dateTime)));
    },

    /** PrimeFaces calls the chosen entries a list box, though they cannot be selected and hold a text field. */
    mendRoles() {
        document.querySelectorAll('.ui-autocomplete-multiple-container[role], .ui-autocomplete-token[role]')
            .forEach(part => ['role', 'aria-orientation', 'aria-selected'].forEach(name => part.removeAttribute(name)));
    },

    /** Unfolds what the server has marked: the group of the menu that the page is in, or a question. */
  unfold() {
    document.querySelectorAll('details[data-current=true]').forEach(details => {
      delete details.dataset.current;
      details.open = true;
    });
  },

  /** The menu scrolls by itself, if the window is very low. On a tablet it is one line. */
  showMenuEntry() {
    const menu = document.querySelector('.menu');
        const entry = menu?.querySelector('[aria-current=true]')?.getBoundingClientRect();
        if (entry?.bottom > innerHeight) {
            menu.scrollTop = entry.bottom - innerHeight * 2 / 3;
        }
        if (entry?.right > innerWidth) {
            menu.scrollLeft = entry.right - innerWidth * 2 / 3;
        }
    },

    closeDropdowns(except) {
        document.querySelectorAll('details.dropdown[open]').forEach(open => open.open = open.contains(except));
    },

    /** One at a time, since each may keep the server busy, and only those that are nearly in sight or will be printed. */
    async fillLater() {
        const link = [...document.querySelectorAll('[data-later]')].find(each => each.dataset.eager || each.getBoundingClientRect().top < 2 * innerHeight);
        if (link && !canopy.filling) {
            canopy.filling = true;
            const source = link.dataset.later;
            delete link.dataset.later;
            // The sign-in page would start a session, in place of one that another tab has just signed in to.
            const answer = await fetch(source, {redirect: 'manual'}).catch(() => null);
            if (answer?.ok) {
                link.innerHTML = await answer.text();
            } else if (answer?.status === 503) {
                setTimeout(() => {
                    link.dataset.later = source;
                    canopy.fillLater();
                }, 1000 * (answer.headers.get('Retry-After') ?? 30));
            }
            canopy.filling = false;
            canopy.fillLater();
        }
    },

    /** Calls a p:remoteCommand, and says whether it was answered. The element with this id has the focus again afterwards. */
    async send(command, parameters, focusId) {
        try {
            await window[command](Object.entries(parameters).map(([name, value]) => ({name, value})));
        } catch {
            // requests.js tells the user.
            return false;
        }
        document.getElementById(focusId)?.focus();
        return true;
    },
};

// The server builds a page from its address, so going back is loading it.
addEventListener('popstate', () => location.pathname + location.search !== canopy.shownAddress && location.reload());
addEventListener('click', event => {
    // A choice under More ends the choosing.
  canopy.closeDropdowns(event.target.closest('.more .panel :is(a, button)') ? null : event.target);
    if (event.target.matches('.tick-all, [name=allMatching]:checked')) {
        event.target.form.querySelectorAll('[name=ticked]').forEach(box => box.checked = event.target.checked);
    } else if (event.target.dataset.rowCommand) {
        event.preventDefault();
        // The second click of a double one would undo the first.
        if (event.detail < 2) {
            canopy.send(event.target.dataset.rowCommand, {row: event.target.dataset.row});
        }
    } else if (event.target.closest('#picker tr[data-ri]') && !event.target.closest('button, input')) {
        // A link would lead away from the form that is waiting for this record.
        event.preventDefault();
        event.target.closest('tr').querySelector('[name=ticked], button').click();
    } else if (event.target.matches('.matrix button')) {
        canopy.send('markCell', {...event.target.dataset, on: event.target.ariaPressed !== 'true'}, event.target.id);
    } else if (event.target.dataset.print) {
        print();
    }
});
addEventListener('change', ({target}) => {
    if (target.matches('[name=ticked], .tick-all')) {
        canopy.forgetTicks();
    }
});
addEventListener('input', ({target}) => {
    // PrimeFaces takes a moment to forget the earlier choice, and a quick save would still send it.
    const chosen = target.closest('.ui-autocomplete')?.querySelector('input[id$=_hinput]');
    if (chosen) {
        chosen.value = target.value;
    }
});
addEventListener('keydown', event => {
    if (event.key === 'Escape') {
        canopy.closeDropdowns(null);
        if (event.target.getAttribute('role') !== 'combobox') {
            event.target.closest('.editing')?.querySelector('.cancel').click();
        }
    } else if (event.key === 'Enter') {
        canopy.pressDefault(event);
    }
});

document.cookie = `canopy-zone=${Intl.DateTimeFormat().resolvedOptions().timeZone}; path=/; samesite=lax${location.protocol === 'https:' ? '; secure' : ''}`;
// People open these dialogs and lists all day, and should not wait for them to fade in.
if (window.PrimeFaces) {
  PrimeFaces.utils.disableAnimations();
  PrimeFaces.ajax.minLoadAnimation = 0;
}
canopy.showLocalTimes();
canopy.unfold();
canopy.showMenuEntry();
canopy.fillLater();
addEventListener('scroll', canopy.fillLater);
canopy.mendRoles();
[canopy.mendRoles, canopy.guardRow, canopy.forgetTicks].forEach(mend =>
    new MutationObserver(mend).observe(document.body, {childList: true, subtree: true}));
window.jQuery?.(document)
    .on('pfAjaxComplete', canopy.showLocalTimes)
  .on('pfAjaxComplete', canopy.unfold)
    .on('pfAjaxComplete', canopy.fillLater);

// A parent, its traits and a child. format-1-hierarchy.json holds them as format 1 wrote them, so they must not change.

export const parts = {
  parent: `
    const Described = Interface('Described', { describe: ['prefix'] });
    const Parent = AbstractClass('Parent').implement(Described).extend({
      'readonly id': 0,
      'protected log': [],
      'protected level': 1,
      'private _secret': 'parent',
      'protected static made': 0,
      'const KIND': 'parent',
      'abstract protected label': [],
      __construct(id) { this.id = id; this.log.push('parent'); this.__self.$('made', this.__self.$('made') + 1); },
      'static count'() { return this.$('made'); },
      'virtual describe'(prefix) { return prefix + this._secret + ':' + this.label(); },
      'virtual touch'() { this.level++; return this; },
      'virtual bound report'() { return this.log.join(); },
      get 'virtual size'() { return this.level; },
      async 'virtual load'() { await null; return this; },
      instance() { return this.__inst; },
      peekFromParent() { return [this._secret, this._own, this.extra]; },
      lend() { return [this]; },
    });
    const Failure = Class('Failure').extend(Error, { status: 500, __construct(message, status) { this.status = status; } });
    const exported = { Class, Described, Parent, Failure };`,

  trait: `
    const exported = ({ Described, Parent }) => ({
      Counting: Trait('Counting').implement(Described).extend({
        'private _secret': 0,
        'abstract protected label': [],
        __mixin(start) { this._secret = start; },
        'abstract override describe'(prefix) { return '[' + this.__super(prefix) + ++this._secret + ']'; },
        'virtual shout'() { const self = this; return [0].map(function () { return self.label() + '!'; })[0]; },
        peekFromTrait() { return [this.level, this.id]; },
      }),
      Logging: Trait.extend(Parent, {
        'abstract override touch'() { this.log.push('trait'); return this.__super(); },
      }),
    });`,

  child: `
    const exported = ({ Parent, Failure }, { Counting, Logging }) => ({
      Child: Class('Child').use(Counting(10)).use(Logging).extend(Parent, {
        'public level': 5,
        'protected extra': 'extra',
        'private _own': 'child',
        'override __construct'(id) { this.__super(id * 2); this.log.push('child'); },
        'protected label'() { return this._own; },
        'override describe'(prefix) { return this.__super(prefix) + '.'; },
        'override shout'() { return this.__super().toUpperCase(); },
        'override report'() { return 'log: ' + this.__super(); },
        get 'override size'() { return this.__super() * 10; },
        async 'override load'() { await null; return this.__super(); },
        peekFromChild() { return [this._secret, this.touch()._own, this.instance()._own]; },
      }),
      NotFound: Class('NotFound').extend(Failure, { 'override __construct'(message, status) { this.__super(message, 404); } }),
    });`,
};

const ENTRIES = '{ AbstractClass, Class, Interface, Trait }';
export const formats = {
  mjs: (body) => `import ${ENTRIES} from 'classwright';${body}\nexport default exported;`,
  cjs: (body) => `const ${ENTRIES} = require('classwright');${body}\nmodule.exports = exported;`,
};

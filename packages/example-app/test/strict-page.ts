import { disableCodeGeneration, equals } from 'varve';
import { struct, t } from 'varve/struct';

if (location.search === '?disable') disableCodeGeneration();

class Address extends struct('Address', { city: t.string }) {}
class User extends struct('User', { age: t.optional(t.integer, 0), address: Address }) {}

// Code is generated only for types that are much used.
for (let age = 0; age < 1_000; age++) User.parse({ age, address: { city: 'Oslo' } }).set('age', 1);

const user = User.parse({ address: { city: 'Oslo' } });
const moved = user.setIn('address.city', 'Bergen').set('age', 36);

document.body.textContent = JSON.stringify({
  user,
  moved,
  equal: equals(moved, User.parse({ age: 36, address: { city: 'Bergen' } })),
  refused: User.safeParse({ address: { city: 7 } }).error?.issues.map(({ path }) => path),
});

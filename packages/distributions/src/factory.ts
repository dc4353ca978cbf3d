import { build } from './build.js';
import { checkParameters, type BuildNested } from './parameters.js';
import { checkShape } from './plugin-shape.js';
import type {
  Distribution,
  DistributionPlugin,
  ParameterInput,
  ParameterSpecs,
  ServiceSpec,
} from './plugin.js';
import { createRegistry } from './registry.js';

export const buildWithBuiltIns: BuildNested = (service, field) =>
  createRegistry().create(service as ServiceSpec, field);

/** Turns a plugin into a function from its parameters to a distribution, like `erlang`. */
export function distributionOf<Specs extends ParameterSpecs, P>(
  plugin: DistributionPlugin<Specs, P>,
): (parameters: ParameterInput<Specs>) => Distribution {
  checkShape(plugin);
  return (given) =>
    build(plugin, checkParameters(plugin, given ?? {}, 'service', buildWithBuiltIns), 'service');
}

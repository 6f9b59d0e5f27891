import { profiles, quietDependencies } from '@trestle/kit/hardhat';
import { defineConfig } from 'hardhat/config';

export default defineConfig({ plugins: [quietDependencies], solidity: { profiles } });

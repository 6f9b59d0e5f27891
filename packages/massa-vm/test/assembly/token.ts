export * from '@massalabs/sc-standards/assembly/contracts/MRC20/example/MRC20';

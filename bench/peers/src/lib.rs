//! Other Rust solvers, built for wasm. The caller writes DIMACS to `input`; each gives 10 for sat and 20 for unsat.

use batsat::SolverInterface;
use std::sync::Mutex;

static INPUT: Mutex<Vec<u8>> = Mutex::new(Vec::new());

#[unsafe(no_mangle)]
pub extern "C" fn input(length: usize) -> *mut u8 {
    let mut input = INPUT.lock().unwrap();
    input.resize(length, 0);
    input.as_mut_ptr()
}

#[unsafe(no_mangle)]
pub extern "C" fn batsat() -> u32 {
    let mut solver = batsat::BasicSolver::default();
    batsat::dimacs::parse(&mut INPUT.lock().unwrap().as_slice(), &mut solver, false, false).unwrap();
    if solver.solve_limited(&[]) == batsat::lbool::TRUE { 10 } else { 20 }
}

#[unsafe(no_mangle)]
pub extern "C" fn varisat() -> u32 {
    let mut solver = varisat::Solver::new();
    solver.add_dimacs_cnf(INPUT.lock().unwrap().as_slice()).unwrap();
    if solver.solve().unwrap() { 10 } else { 20 }
}

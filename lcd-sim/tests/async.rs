//! The async buses.

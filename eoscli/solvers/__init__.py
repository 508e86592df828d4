"""Critical point, coexistence and single phases. No solver asks which model it has."""

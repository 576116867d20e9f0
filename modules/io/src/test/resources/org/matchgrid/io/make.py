"""Writes the binary fixtures beside this file, with SciPy, h5py and openpyxl."""

import datetime
import os
import pathlib

import h5py
import numpy as np
import openpyxl
from scipy import io, sparse

MATRIX = np.array([[1.5, 0, -2], [0, 400, 0]])
ODD = np.array([[2**53 + 1, 1], [2, 3]], dtype=np.int64)
COMPLEX = np.array([[3 + 4j, 0], [0, 2]])


def matlab5() -> None:
    io.savemat("dense-v5.mat", {"costs": MATRIX, "n": 2, "title": "a table"})
    problem = {"name": "small", "A": sparse.csc_matrix(MATRIX), "b": np.array([[7.0], [8.0]])}
    io.savemat("problem-v7.mat", {"Problem": problem}, do_compression=True)
    io.savemat("several-v5.mat", {"odd": ODD, "waves": COMPLEX})


def matlab73() -> None:
    with h5py.File("several-v73.mat", "w", userblock_size=512) as file:
        dense = file.create_dataset("dense", data=MATRIX.T, compression="gzip")
        dense.attrs["MATLAB_class"] = np.bytes_("double")
        file.create_dataset("odd", data=ODD.T).attrs["MATLAB_class"] = np.bytes_("int64")
        parts = COMPLEX.T.copy().view([("real", "f8"), ("imag", "f8")])
        file.create_dataset("waves", data=parts).attrs["MATLAB_class"] = np.bytes_("double")
        columns = sparse.csc_matrix(MATRIX)
        group = file.create_group("Problem/A")
        group.attrs["MATLAB_class"] = np.bytes_("double")
        group.attrs["MATLAB_sparse"] = np.uint64(2)
        group["data"] = columns.data
        group["ir"] = columns.indices.astype(np.uint64)
        group["jc"] = columns.indptr.astype(np.uint64)
    with open("several-v73.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")


def workbook() -> None:
    book = openpyxl.Workbook()
    table = book.active
    table.title = "Table"
    table["B2"] = "Hours by crew"
    for row, cells in enumerate([["crew", "x", "y"], ["A", 1.5, -2], ["B", None, 1400.25]], 4):
        for column, cell in enumerate(cells, 2):
            table.cell(row, column, cell).number_format = "$#,##0"
    entries = book.create_sheet("List")
    for cells in [["day", "van", "cost"], [datetime.date(2024, 3, 1), "red", 4], [datetime.date(2024, 3, 2), "red", 5]]:
        entries.append(cells)
    book.create_sheet("Formula").append([1, "=A1+1"])
    book.save("sheets.xlsx")


os.chdir(pathlib.Path(__file__).parent)
matlab5()
matlab73()
workbook()

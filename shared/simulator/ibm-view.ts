export interface IbmView {
  family: 'ibm';
}
